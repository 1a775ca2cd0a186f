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

  <profiles>
    <!-- Compares each jar with the released one in the given folder. See .ci/java-api. -->
    <profile>
      <id>java-api</id>
      <activation>
        <property>
          <name>forecheck.released</name>
        </property>
      </activation>
      <properties>
        <forecheck.current>${project.build.directory}</forecheck.current>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.27.0</version>
            <configuration>
              <oldVersion>
                <file>
                  <path>${forecheck.released}/${project.build.finalName}.jar</path>
                </file>
              </oldVersion>
              <newVersion>
                <file>
                  <path>${forecheck.current}/${project.build.finalName}.jar</path>
                </file>
              </newVersion>
              <parameter>
                <accessModifier>protected</accessModifier>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
                <includeModules>
                  <includeModule>${forecheck.released.modules}</includeModule>
                </includeModules>
                <onlyModified>true</onlyModified>
                <excludes>
                  <exclude>dev.forecheck.*.internal</exclude>
                  <!-- japicmp takes a new annotation element for an abstract method, even if it has a default.
                       Once these are released, they move to a profile for each older release, like the one below. -->
                  <exclude>dev.forecheck.validation.Exists#where()</exclude>
                  <exclude>dev.forecheck.validation.Exists#ignoreCase()</exclude>
                  <exclude>dev.forecheck.validation.Unique#where()</exclude>
                  <exclude>dev.forecheck.validation.Unique#ignoreCase()</exclude>
                </excludes>
              </parameter>
            </configuration>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>cmp</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- These members are newer than the first release, so they are still compared with the later ones. -->
    <profile>
      <id>java-api-of-format-1</id>
      <activation>
        <property>
          <name>forecheck.release</name>
          <value>328d66a</value>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <configuration>
              <parameter>
                <excludes combine.children="append">
                  <exclude>dev.forecheck.validation.Exists#entity()</exclude>
                  <exclude>dev.forecheck.validation.Exists#field()</exclude>
                  <exclude>dev.forecheck.validation.Unique#entity()</exclude>
                  <exclude>dev.forecheck.validation.Unique#field()</exclude>
                  <exclude>dev.forecheck.validation.Replaces#entity()</exclude>
                  <exclude>dev.forecheck.validation.Replaces#field()</exclude>
                  <!-- japicmp misses that this type's interface implements Comparable by a default method. -->
                  <exclude>dev.forecheck.platform.resource.RecordAnswers</exclude>
                </excludes>
              </parameter>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
