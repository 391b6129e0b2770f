package io.flowshop.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.flowshop.broker.EmbeddedBroker;
import io.flowshop.broker.Ports;
import io.flowshop.kafka.KafkaAccess;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;

/** A broker with a mutual-TLS listener and a SCRAM-over-TLS one, which denies whatever has not been granted. */
public final class SecuredBroker implements AutoCloseable {
    private static final String STORE_PASSWORD = "store-secret";

    private final Path serverStore;
    private final Path workerStore;
    private final int tlsPort = Ports.free();
    private final int scramPort = Ports.free();
    private final EmbeddedBroker broker;
    private final Admin admin;

    /** The only certificate that it trusts is that of the user "worker". */
    public SecuredBroker(Path directory) throws IOException, InterruptedException {
        serverStore = selfSigned(directory, "broker");
        workerStore = selfSigned(directory, "worker");
        int port = Ports.free();
        String controller = Ports.LOOPBACK + ":" + Ports.free();
        Map<String, String> settings = stores(serverStore, workerStore);
        settings.put("controller.quorum.voters", "1@" + controller);
        settings.put(
                "listeners",
                "PLAINTEXT://" + address(port) + ",SSL://" + address(tlsPort) + ",SASL_SSL://" + address(scramPort)
                        + ",CONTROLLER://" + controller);
        settings.put(
                "listener.security.protocol.map", "PLAINTEXT:PLAINTEXT,SSL:SSL,SASL_SSL:SASL_SSL,CONTROLLER:PLAINTEXT");
        settings.put("ssl.client.auth", "required");
        settings.put("ssl.principal.mapping.rules", "RULE:^CN=(.*)$/$1/");
        settings.put("sasl.enabled.mechanisms", "SCRAM-SHA-512");
        settings.put(
                "listener.name.sasl_ssl.scram-sha-512.sasl.jaas.config",
                "org.apache.kafka.common.security.scram.ScramLoginModule required;");
        settings.put("authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer");
        settings.put("super.users", "User:ANONYMOUS");
        broker = EmbeddedBroker.start(port, null, settings);
        admin = superuser().admin(Map.of());
    }

    public KafkaAccess superuser() {
        return KafkaAccess.of(broker.bootstrapServers());
    }

    public KafkaAccess workerByCertificate() {
        return KafkaAccess.of(address(tlsPort))
                .withSettings(stores(workerStore, serverStore))
                .withSettings(Map.of("security.protocol", "SSL"));
    }

    public KafkaAccess byPassword(String user, String password) {
        return KafkaAccess.of(address(scramPort))
                .withSettings(Map.of(
                        "security.protocol",
                        "SASL_SSL",
                        "ssl.truststore.location",
                        serverStore.toString(),
                        "ssl.truststore.password",
                        STORE_PASSWORD,
                        "sasl.mechanism",
                        "SCRAM-SHA-512",
                        "sasl.jaas.config",
                        "org.apache.kafka.common.security.scram.ScramLoginModule required username=\"" + user
                                + "\" password=\"" + password + "\";"));
    }

    /** Returns once the broker knows the user, and so also everything granted before. */
    public void addUser(String user, String password) {
        var credential = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
        Deployment.get(
                admin.alterUserScramCredentials(List.of(new UserScramCredentialUpsertion(user, credential, password)))
                        .all());
        Deployment.eventually(() ->
                Deployment.get(admin.describeUserScramCredentials().users()).contains(user));
    }

    /** A name that ends in {@code *} is a prefix. */
    public void grant(String user, String resource, String name, String operation) {
        var pattern = new ResourcePattern(
                ResourceType.fromString(resource.replace("Id", "_id")),
                name.replace("*", ""),
                name.endsWith("*") ? PatternType.PREFIXED : PatternType.LITERAL);
        var entry = new AccessControlEntry(
                "User:" + user, "*", AclOperation.fromString(operation), AclPermissionType.ALLOW);
        Deployment.get(admin.createAcls(List.of(new AclBinding(pattern, entry))).all());
    }

    @Override
    public void close() {
        admin.close();
        broker.close();
    }

    private static String address(int port) {
        return Ports.LOOPBACK + ":" + port;
    }

    private static Map<String, String> stores(Path own, Path trusted) {
        return new HashMap<>(Map.of(
                "ssl.keystore.location",
                own.toString(),
                "ssl.keystore.password",
                STORE_PASSWORD,
                "ssl.truststore.location",
                trusted.toString(),
                "ssl.truststore.password",
                STORE_PASSWORD));
    }

    /** A key store, which also serves the other side as its trust store. */
    private static Path selfSigned(Path directory, String name) throws IOException, InterruptedException {
        Path store = directory.resolve(name + ".p12");
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=" + name,
                        "-ext",
                        "san=ip:" + Ports.LOOPBACK,
                        "-keystore",
                        store.toString(),
                        "-storepass",
                        STORE_PASSWORD)
                .redirectErrorStream(true)
                .start();
        String output = new String(keytool.getInputStream().readAllBytes(), UTF_8);
        assertThat(keytool.waitFor()).as(output).isZero();
        return store;
    }
}
