<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.forecheck</groupId>
    <artifactId>forecheck-infrastructure</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>forecheck-platform-parent</artifactId>
  <description>What bounded contexts share</description>
  <packaging>pom</packaging>

  <modules>
    <module>database</module>
    <module>http</module>
    <module>access</module>
    <module>records</module>
    <module>quality</module>
    <module>files</module>
    <module>starter</module>
    <module>tests</module>
  </modules>
</project>
