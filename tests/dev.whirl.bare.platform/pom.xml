<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.whirl</groupId>
    <artifactId>dev.whirl.workbench</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/dev.whirl.workbench/pom.xml</relativePath>
  </parent>
  <artifactId>dev.whirl.bare.platform</artifactId>
  <packaging>eclipse-repository</packaging>
  <!-- An Eclipse platform with nothing in it, for the tests of the packages to install the p2 site into. -->
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <skipArchive>true</skipArchive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
