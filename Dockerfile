# One image for each service. "docker compose build" builds all five, which share the first stage.
FROM eclipse-temurin:25-jdk AS build
WORKDIR /source
COPY . .
RUN --mount=type=cache,target=/root/.m2 ./mvnw --batch-mode --no-transfer-progress -DskipTests \
    --projects '!benchmarks,!system-tests' package

FROM eclipse-temurin:25-jre
# The service's folder under services/, such as gateway or fund/service. For the command line it is standalone.
ARG MODULE
COPY --from=build /source/services/${MODULE}/target/quarkus-app /opt/ballast
ENV QUARKUS_HTTP_HOST=0.0.0.0
USER 10001:10001
EXPOSE 8080
ENTRYPOINT ["java", "-jar", "/opt/ballast/quarkus-run.jar"]
