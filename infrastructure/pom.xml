<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.forecheck</groupId>
    <artifactId>forecheck</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>forecheck-infrastructure</artifactId>
  <description>The Forecheck validation library for Quarkus, and the mechanics that the service builds on it</description>
  <packaging>pom</packaging>

  <modules>
    <module>validation</module>
    <module>differential</module>
    <module>embedded-postgres</module>
    <module>quarkus-extension</module>
    <module>tabular</module>
    <module>platform</module>
    <module>test-support</module>
  </modules>
</project>
