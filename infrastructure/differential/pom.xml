<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.forecheck</groupId>
    <artifactId>forecheck-infrastructure</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>forecheck-differential</artifactId>
  <description>Compares the validation library, over HTTP, with plain Jackson and Hibernate Validator</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.forecheck</groupId>
      <artifactId>forecheck-validation</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.quarkus</groupId>
      <artifactId>quarkus-junit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.rest-assured</groupId>
      <artifactId>rest-assured</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <!-- The whole suite runs a second time, with the deserializers that Quarkus generates. -->
          <execution>
            <id>reflection-free</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <reportNameSuffix>reflection-free</reportNameSuffix>
              <systemPropertyVariables>
                <quarkus.rest.jackson.optimization.enable-reflection-free-serializers>true</quarkus.rest.jackson.optimization.enable-reflection-free-serializers>
              </systemPropertyVariables>
            </configuration>
          </execution>
          <!-- And a third time in compatible mode, against plain Quarkus. -->
          <execution>
            <id>compatible</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <reportNameSuffix>compatible</reportNameSuffix>
              <systemPropertyVariables>
                <quarkus.forecheck.compatible>true</quarkus.forecheck.compatible>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
