# From the root of a checkout, or of the unpacked archive: docker build -f deploy/Dockerfile -t flowshop:1.2.0 .
FROM maven:3.9.9-eclipse-temurin-17 AS build
WORKDIR /build
COPY . .
RUN [ -f lib/flowshop.jar ] \
  || { mvn --batch-mode --quiet -Dquick -Dmaven.test.skip package && install -D target/flowshop.jar lib/flowshop.jar; }

# On many kernels from 6.12, older JREs miss the container's memory limit and size the heap by the host (JDK-8346874).
FROM eclipse-temurin:25.0.4_7-jre-noble
# For health checks. Temurin's images have had no curl since Java 22.
RUN apt-get update \
  && apt-get install --yes --no-install-recommends curl \
  && rm -rf /var/lib/apt/lists/*
COPY --from=build /build/lib/flowshop.jar /opt/flowshop/flowshop.jar
COPY --from=build /build/examples/requests /opt/flowshop/examples
# A number, so that Kubernetes can tell that it is not root.
USER 10001:10001
# Probes and Prometheus come from outside the container.
ENV FLOWSHOP_HTTP_HOST=0.0.0.0 FLOWSHOP_HTTP_PORT=8080
EXPOSE 8080
# No shell in between, so SIGTERM reaches the worker and it hands its work over.
# Java itself expands the asterisk, to the jars of any login plug-ins.
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=75", "--enable-native-access=ALL-UNNAMED", \
  "-Dsun.misc.unsafe.memory.access=allow", \
  "-cp", "/opt/flowshop/flowshop.jar:/opt/flowshop/plugins/*", "io.flowshop.cli.Main"]
CMD ["worker"]
