<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.lifetest</groupId>
    <artifactId>lifetest-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>lifetest-commands</artifactId>
  <description>Runs a request as a command: plugins in, and its report and files out.</description>

  <dependencies>
    <dependency>
      <groupId>io.lifetest</groupId>
      <artifactId>lifetest-core-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.lifetest</groupId>
      <artifactId>lifetest-requests</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.lifetest</groupId>
      <artifactId>lifetest-simulation</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.lifetest</groupId>
      <artifactId>lifetest-reports</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.lifetest</groupId>
      <artifactId>lifetest-output-files</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.lifetest</groupId>
      <artifactId>lifetest-plugin-tools</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
