<?xml version="1.0" encoding="UTF-8"?>
<!-- Runs that the driver submits to a cluster. These are laid over the files in HADOOP_CONF_DIR. -->
<configuration>
  <property><name>mapreduce.framework.name</name><value>yarn</value></property>

  <!-- girank leaves out the web client that this service needs. The job history is not affected. -->
  <property><name>yarn.timeline-service.enabled</name><value>false</value></property>

  <!-- The driver waits for the workers, and says why when it gives up. -->
  <property><name>giraph.maxMasterSuperstepWaitMsecs</name><value>2000000000</value></property>

  <!-- Many jobs may share a node, and each task tries ports from 30000 up. -->
  <property><name>giraph.maxIpcPortBindAttempts</name><value>100</value></property>

  <!-- Keeps the progress line fresh, and has containers handed out promptly. -->
  <property><name>mapreduce.task.progress-report.interval</name><value>1000</value></property>
  <property><name>yarn.app.mapreduce.am.scheduler.heartbeat.interval-ms</name><value>250</value></property>
</configuration>
