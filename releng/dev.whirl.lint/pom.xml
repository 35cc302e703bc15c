<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.whirl</groupId>
    <artifactId>whirl</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>dev.whirl.lint</artifactId>
  <packaging>pom</packaging>
  <dependencies>
    <dependency>
      <!-- Only so that this module is built after the bundles. -->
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
      <!-- These three are as much of Spark as the sources of its jar need. -->
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-core_${spark.scala}</artifactId>
      <version>${spark.version}</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.apache.spark</groupId>
      <artifactId>spark-common-utils_${spark.scala}</artifactId>
      <version>${spark.version}</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.scala-lang</groupId>
      <artifactId>scala-library</artifactId>
      <version>2.13.18</version>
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
        <!--
          Compiles the hand-written sources once more, with javac's lint, Error Prone and NullAway, and with warnings
          as errors. Generated code is only on the class path, so it is not judged.
        -->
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
                <pathconvert property="sources" pathsep="${line.separator}" dirsep="/">
                  <fileset dir="${whirl.root}" includes="bundles/*/src/**/*.java,dsl/*/src/**/*.java,spark/src/main/**/*.java"/>
                  <regexpmapper from="(.*)" to="&quot;\1&quot;"/>
                </pathconvert>
                <echo file="${project.build.directory}/sources" message="${sources}"/>
                <mkdir dir="${project.build.outputDirectory}"/>
                <pathconvert property="checkers" refid="maven.plugin.classpath"/>
                <pathconvert property="libraries">
                  <path location="${whirl.root}/releng/dev.whirl.command/target/whirl.jar"/>
                  <fileset dir="${settings.localRepository}" includes="org/eclipse/emf/org.eclipse.emf.edit/2.23.0/*.jar"/>
                  <fileset dir="${whirl.root}/releng/dev.whirl.product/target/products/whirl/linux/gtk/x86_64/plugins"
                      includes="*.jar" excludes="dev.whirl.*"/>
                  <path refid="maven.compile.classpath"/>
                </pathconvert>
                <exec executable="${java.home}/bin/javac" failonerror="true" dir="${project.basedir}">
                  <arg value="-J--add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED"/>
                  <arg value="-J--add-exports=jdk.compiler/com.sun.tools.javac.file=ALL-UNNAMED"/>
                  <arg value="-J--add-exports=jdk.compiler/com.sun.tools.javac.main=ALL-UNNAMED"/>
                  <arg value="-J--add-exports=jdk.compiler/com.sun.tools.javac.model=ALL-UNNAMED"/>
                  <arg value="-J--add-exports=jdk.compiler/com.sun.tools.javac.parser=ALL-UNNAMED"/>
                  <arg value="-J--add-exports=jdk.compiler/com.sun.tools.javac.processing=ALL-UNNAMED"/>
                  <arg value="-J--add-exports=jdk.compiler/com.sun.tools.javac.tree=ALL-UNNAMED"/>
                  <arg value="-J--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED"/>
                  <arg value="-J--add-opens=jdk.compiler/com.sun.tools.javac.code=ALL-UNNAMED"/>
                  <arg value="-J--add-opens=jdk.compiler/com.sun.tools.javac.comp=ALL-UNNAMED"/>
                  <arg value="-J-XX:TieredStopAtLevel=1"/>
                  <arg value="@javac.options"/>
                  <arg value="-classpath"/>
                  <arg value="${libraries}"/>
                  <arg value="-processorpath"/>
                  <arg value="${checkers}"/>
                  <arg value="@target/sources"/>
                </exec>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>com.google.errorprone</groupId>
            <artifactId>error_prone_core</artifactId>
            <version>2.42.0</version>
          </dependency>
          <dependency>
            <groupId>com.uber.nullaway</groupId>
            <artifactId>nullaway</artifactId>
            <version>0.13.2</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
