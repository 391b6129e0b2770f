package io.flowshop.wire.registry;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.function.Function;
import javax.net.ssl.KeyManager;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManager;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** Whom to trust as a registry and how to prove who we are, from Kafka's usual {@code ssl.*} settings. */
record RegistryTls(Function<String, @Nullable String> settings) {
    private static final String TRUST_STORE = "ssl.truststore";
    private static final String KEY_STORE = "ssl.keystore";

    SSLSocketFactory socketFactory() {
        try {
            SSLContext context = SSLContext.getInstance("TLS");
            context.init(keys(), trust(), null);
            return context.getSocketFactory();
        } catch (GeneralSecurityException e) {
            throw new IllegalArgumentException(
                    "The schema registry's key cannot be used (" + e.getMessage() + "). Check ssl.key.password.", e);
        }
    }

    /** Null leaves it to the JDK's own authorities. */
    private TrustManager @Nullable [] trust() throws GeneralSecurityException {
        KeyStore store = load(TRUST_STORE);
        if (store == null) {
            return null;
        }
        var factory = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        factory.init(store);
        return factory.getTrustManagers();
    }

    private KeyManager @Nullable [] keys() throws GeneralSecurityException {
        KeyStore store = load(KEY_STORE);
        if (store == null) {
            return null;
        }
        char[] own = password("ssl.key");
        var factory = KeyManagerFactory.getInstance(KeyManagerFactory.getDefaultAlgorithm());
        factory.init(store, own != null ? own : password(KEY_STORE));
        return factory.getKeyManagers();
    }

    private @Nullable KeyStore load(String name) {
        String location = settings.apply(name + ".location");
        if (location == null) {
            return null;
        }
        try (InputStream file = Files.newInputStream(Path.of(location))) {
            KeyStore store = KeyStore.getInstance("PKCS12"); // The JDK reads JKS through this too.
            if (name.equals(TRUST_STORE) && "PEM".equalsIgnoreCase(settings.apply(name + ".type"))) {
                store.load(null, null);
                for (Certificate certificate :
                        CertificateFactory.getInstance("X.509").generateCertificates(file)) {
                    store.setCertificateEntry("authority-" + store.size(), certificate);
                }
            } else {
                store.load(file, password(name));
            }
            if (store.size() == 0) {
                throw new IOException("it shows no entries");
            }
            return store;
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalArgumentException(
                    "The schema registry's " + name + ".location " + location + " cannot be read (" + e
                            + "). Check the path, " + name + ".password, and that it is PKCS12 or JKS"
                            + (name.equals(TRUST_STORE) ? ", or PEM with " + name + ".type=PEM." : "."),
                    e);
        }
    }

    private char @Nullable [] password(String name) {
        String password = settings.apply(name + ".password");
        return password == null ? null : password.toCharArray();
    }
}
