<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.whirl</groupId>
    <artifactId>whirl</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>dev.whirl.command</artifactId>
  <packaging>pom</packaging>
  <dependencies>
    <dependency>
      <!-- Only so that this module is built after the bundles. -->
      <groupId>dev.whirl</groupId>
      <artifactId>dev.whirl.cli</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
  <build>
    <plugins>
      <plugin>
        <!-- One unsigned jar: class-data sharing skips signed ones, and halves the start-up time. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="cli" value="${whirl.root}/bundles/dev.whirl.cli/target"/>
                <zip destfile="${project.build.directory}/merged.zip" duplicate="preserve" compress="false">
                  <zipgroupfileset dir="${cli}" includes="dev.whirl.cli-*.jar,dependency/*.jar"/>
                </zip>
                <!-- EMF finds its messages in plugin.properties, and each of its bundles has one. -->
                <concat destfile="${project.build.directory}/plugin.properties" fixlastline="true" encoding="ISO-8859-1">
                  <restrict>
                    <archives><zips><fileset dir="${cli}" includes="dependency/org.eclipse.emf.*.jar"/></zips></archives>
                    <name name="plugin.properties"/>
                  </restrict>
                </concat>
                <jar destfile="${project.build.directory}/whirl.part" level="1">
                  <manifest>
                    <attribute name="Main-Class" value="dev.whirl.cli.Main"/>
                  </manifest>
                  <fileset file="${project.build.directory}/plugin.properties"/>
                  <fileset dir="${project.basedir}" includes="log4j*.properties"/>
                  <zipfileset src="${project.build.directory}/merged.zip"
                      excludes="META-INF/*.SF,META-INF/*.RSA,META-INF/*.MF,META-INF/versions/**,META-INF/services/*.stream.*,module-info.class,plugin.properties"/>
                </jar>
                <delete file="${project.build.directory}/merged.zip" quiet="true"/>
                <move file="${project.build.directory}/whirl.part" tofile="${project.build.directory}/whirl.jar"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
