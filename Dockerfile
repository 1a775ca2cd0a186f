# Build the application first: mvn package -DskipTests
FROM eclipse-temurin:17-jre
RUN useradd --system --create-home forecheck && install -d -o forecheck -m 700 /data
COPY app/target/quarkus-app /opt/forecheck
USER forecheck
ENV QUARKUS_HTTP_HOST=0.0.0.0 FORECHECK_DATA_DIR=/data
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["java", "-XX:+ExitOnOutOfMemoryError", "-XX:MaxRAMPercentage=60", "-jar", "/opt/forecheck/quarkus-run.jar"]
