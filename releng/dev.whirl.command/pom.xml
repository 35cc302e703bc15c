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
    <!-- Only so that this module is built after the bundles. -->
    <dependency>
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
    <dependency>
      <groupId>dev.whirl</groupId>
      <artifactId>dev.whirl.api</artifactId>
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
                <property name="api" value="${whirl.root}/bundles/dev.whirl.api/target"/>
                <loadresource property="release">
                  <string value="${project.version}"/>
                  <filterchain><tokenfilter><replacestring from="-SNAPSHOT" to=""/></tokenfilter></filterchain>
                </loadresource>
                <echo file="${project.build.directory}/release" message="${release}"/>
                <exec executable="${java.home}/bin/java" failonerror="true">
                  <arg value="-XX:TieredStopAtLevel=1"/>
                  <arg value="${project.basedir}/src/Libraries.java"/>
                  <arg value="${whirl.root}"/>
                  <arg value="${settings.localRepository}"/>
                  <arg value="notices"/><arg value="${cli}/dependency"/><arg value="${project.build.directory}/third-party"/>
                  <arg value="dependencies"/><arg value="${api}/dependency"/><arg value="${project.build.directory}/dependencies.xml"/>
                </exec>

                <!-- For a user's Maven project: Whirl's own classes, with the libraries as dependencies. -->
                <jar destfile="${project.build.directory}/whirl-engines.jar" duplicate="preserve">
                  <manifest>
                    <attribute name="Automatic-Module-Name" value="dev.whirl"/>
                    <attribute name="Implementation-Version" value="${release}"/>
                  </manifest>
                  <metainf dir="${whirl.root}" includes="LICENSE"/>
                  <restrict>
                    <archives><zips><fileset dir="${api}" includes="dev.whirl.api-*.jar,dependency/dev.whirl.*.jar"/></zips></archives>
                    <or><name name="dev/**"/><name name="model/**"/></or>
                  </restrict>
                </jar>
                <loadfile property="libraries" srcFile="${project.build.directory}/dependencies.xml"/>
                <copy file="${project.basedir}/whirl-engines.pom" todir="${project.build.directory}" overwrite="true">
                  <filterset>
                    <filter token="version" value="${project.version}"/>
                    <filter token="dependencies" value="${libraries}"/>
                  </filterset>
                </copy>

                <zip destfile="${project.build.directory}/merged.zip" duplicate="preserve" compress="false">
                  <zipgroupfileset dir="${cli}" includes="dev.whirl.cli-*.jar,dependency/*.jar"/>
                  <zipgroupfileset dir="${api}" includes="dev.whirl.api-*.jar"/>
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
                    <attribute name="Main-Class" value="dev.whirl.cli.Start"/>
                    <attribute name="Implementation-Version" value="${release}"/>
                  </manifest>
                  <metainf dir="${whirl.root}" includes="LICENSE"/>
                  <fileset file="${project.build.directory}/plugin.properties"/>
                  <fileset dir="${project.basedir}" includes="log4j*.properties"/>
                  <!-- At the top, one library's licence would hide the others', and pass for Whirl's. -->
                  <zipfileset dir="${project.build.directory}/third-party" prefix="META-INF/third-party"/>
                  <!-- Without Platform and FrameworkUtil, EMF sees at once that Eclipse is not running. -->
                  <zipfileset src="${project.build.directory}/merged.zip"
                      excludes="META-INF/LICENSE*,META-INF/NOTICE*,about*.html,about_files/**,META-INF/*.SF,META-INF/*.RSA,META-INF/*.MF,META-INF/versions/**,META-INF/services/*.stream.*,module-info.class,plugin.properties,log4j.properties,org/eclipse/core/runtime/Platform.class,org/osgi/framework/FrameworkUtil.class"/>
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
