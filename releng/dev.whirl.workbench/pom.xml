<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.whirl</groupId>
    <artifactId>whirl</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>dev.whirl.workbench</artifactId>
  <packaging>pom</packaging>
  <!-- The parent of the modules that need the Eclipse UI, which the command builds without. -->
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <!-- Of several "file" elements Tycho reads only the first. -->
          <target combine.self="override">
            <uri>${project.baseUri}../../releng/dev.whirl.target/dev.whirl.target.target</uri>
            <uri>${project.baseUri}../../releng/dev.whirl.target/workbench.target</uri>
          </target>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
