<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.lifetest</groupId>
    <artifactId>lifetest-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>lifetest-distributions-fwd</artifactId>
  <description>The flexible Weibull family.</description>

  <dependencies>
    <dependency>
      <groupId>io.lifetest</groupId>
      <artifactId>lifetest-expressions</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.lifetest</groupId>
      <artifactId>lifetest-core-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.lifetest</groupId>
      <artifactId>lifetest-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
