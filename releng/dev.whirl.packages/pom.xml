<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.whirl</groupId>
    <artifactId>whirl</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>dev.whirl.packages</artifactId>
  <packaging>pom</packaging>
  <dependencies>
    <!-- Only so that this module is built after what it packs. -->
    <dependency>
      <groupId>dev.whirl</groupId>
      <artifactId>dev.whirl.command</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>dev.whirl</groupId>
      <artifactId>dev.whirl.product</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>dev.whirl</groupId>
      <artifactId>dev.whirl.site</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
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
                <property name="out" value="${project.build.directory}"/>
                <property name="stage" value="${out}/stage"/>
                <property name="command" value="${whirl.root}/releng/dev.whirl.command"/>
                <property name="site" value="${whirl.root}/releng/dev.whirl.site/target/repository"/>
                <property name="products" value="${whirl.root}/releng/dev.whirl.product/target/products/whirl"/>
                <property name="linux" value="${products}/linux/gtk/x86_64"/>
                <property name="windows" value="${products}/win32/win32/x86_64"/>
                <!-- Without a native launcher there is no application bundle to keep. -->
                <property name="macos" value="${products}/macosx/cocoa/aarch64/Eclipse.app/Contents/Eclipse"/>
                <loadfile property="release" srcFile="${command}/target/release"/>
                <property name="cli" value="whirl-${release}"/>
                <property name="workbench" value="whirl-workbench-${release}"/>

                <exec executable="${java.home}/bin/java" failonerror="true">
                  <arg value="${command}/src/Libraries.java"/>
                  <arg value="${whirl.root}"/>
                  <arg value="${settings.localRepository}"/>
                  <arg value="notices"/><arg value="${site}/plugins"/><arg value="${stage}/site/third-party"/>
                  <arg value="notices"/><arg value="${linux}/plugins"/><arg value="${stage}/linux/third-party"/>
                  <arg value="notices"/><arg value="${windows}/plugins"/><arg value="${stage}/windows/third-party"/>
                  <arg value="notices"/><arg value="${macos}/plugins"/><arg value="${stage}/macos/third-party"/>
                </exec>

                <macrodef name="readme-and-licence">
                  <attribute name="readme"/>
                  <attribute name="folder"/>
                  <sequential>
                    <copy file="${whirl.root}/LICENSE" todir="${stage}/@{folder}"/>
                    <copy file="${project.basedir}/readmes/@{readme}.md" tofile="${stage}/@{folder}/README.md" overwrite="true">
                      <filterset><filter token="version" value="${release}"/></filterset>
                    </copy>
                  </sequential>
                </macrodef>
                <readme-and-licence readme="command" folder="command"/>
                <readme-and-licence readme="site" folder="site"/>
                <readme-and-licence readme="workbench" folder="linux"/>
                <readme-and-licence readme="workbench" folder="macos"/>
                <readme-and-licence readme="workbench" folder="windows"/>

                <copy todir="${stage}/command">
                  <fileset dir="${whirl.root}" includes="docs/**,examples/**" excludes="**/target/**,**/*-results/**"/>
                  <fileset dir="${command}/target" includes="third-party/**"/>
                </copy>
                <exec executable="${java.home}/bin/java" failonerror="true">
                  <arg value="${project.basedir}/src/Manual.java"/>
                  <arg value="${whirl.root}"/>
                  <arg value="${stage}/command"/>
                </exec>
                <copy todir="${stage}/command/lib" flatten="true">
                  <fileset dir="${command}" includes="target/whirl.jar,launchers/start.sh"/>
                </copy>
                <copy todir="${stage}/command/bin">
                  <fileset dir="${command}/launchers" includes="whirl,whirl.cmd"/>
                  <filterset><filter token="version" value="${release}"/></filterset>
                </copy>
                <mkdir dir="${stage}/command/completion"/>
                <exec executable="${java.home}/bin/java" failonerror="true" logError="true" output="${stage}/command/completion/whirl">
                  <arg value="-jar"/><arg value="${command}/target/whirl.jar"/><arg value="completion"/>
                </exec>
                <zip destfile="${out}/${cli}.zip">
                  <zipfileset dir="${stage}/command" prefix="${cli}" excludes="bin/whirl"/>
                  <zipfileset dir="${stage}/command" prefix="${cli}" includes="bin/whirl" filemode="755"/>
                </zip>

                <macrodef name="unix-workbench">
                  <attribute name="system"/>
                  <attribute name="processor"/>
                  <attribute name="product"/>
                  <sequential>
                    <tar destfile="${out}/${workbench}-@{system}-@{processor}.tar.gz" compression="gzip" longfile="posix">
                      <tarfileset dir="@{product}" prefix="${workbench}" excludes="whirl-workbench*,p2/*/.settings/**"/>
                      <tarfileset dir="@{product}" prefix="${workbench}" includes="whirl-workbench" filemode="755"/>
                      <tarfileset dir="${stage}/@{system}" prefix="${workbench}"/>
                    </tar>
                  </sequential>
                </macrodef>
                <unix-workbench system="linux" processor="x86_64" product="${linux}"/>
                <unix-workbench system="macos" processor="aarch64" product="${macos}"/>
                <zip destfile="${out}/${workbench}-windows-x86_64.zip" level="1">
                  <zipfileset dir="${windows}" prefix="${workbench}" excludes="whirl-workbench,p2/*/.settings/**"/>
                  <zipfileset dir="${stage}/windows" prefix="${workbench}"/>
                </zip>

                <zip destfile="${out}/whirl-p2-${release}.zip" level="1">
                  <fileset dir="${site}"/>
                  <fileset dir="${stage}/site"/>
                </zip>
                <delete dir="${stage}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
