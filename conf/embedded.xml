<?xml version="1.0" encoding="UTF-8"?>
<!-- Embedded runs: Hadoop's local job runner, with one task that is master and worker. -->
<configuration>
  <property><name>mapreduce.framework.name</name><value>local</value></property>
  <property><name>mapred.job.tracker</name><value>local</value></property>
  <property><name>fs.defaultFS</name><value>file:///</value></property>
  <property><name>fs.file.impl</name><value>io.girank.driver.embedded.PlainFileSystem</value></property>
  <!-- Hadoop shares file systems by address, and the program that embeds girank has its own. -->
  <property><name>fs.file.impl.disable.cache</name><value>true</value></property>
  <property><name>giraph.SplitMasterWorker</name><value>false</value></property>

  <!-- Under Kerberos, submission asks for a token for the output, and for someone to renew it. -->
  <property><name>yarn.resourcemanager.principal</name><value>${user.name}</value></property>

  <!-- Only the master and its one worker talk over Netty, so one thread each is enough. -->
  <property><name>giraph.nettyClientThreads</name><value>1</value></property>
  <property><name>giraph.nettyServerThreads</name><value>1</value></property>
  <property><name>giraph.nettyClientUseExecutionHandler</name><value>false</value></property>
  <property><name>giraph.nettyServerUseExecutionHandler</name><value>false</value></property>
  <property><name>giraph.channelsPerServer</name><value>1</value></property>

  <!-- Ports are tried from 30000 up, so that many runs can share a machine. -->
  <property><name>giraph.maxIpcPortBindAttempts</name><value>500</value></property>

  <!-- The ZooKeeper dies with the job, so old supersteps need not be deleted from it. -->
  <property><name>giraph.keepZooKeeperData</name><value>true</value></property>

  <!-- No garbage collection, however long, should look like a dead worker. -->
  <property><name>giraph.zkSessionMsecTimeout</name><value>1800000</value></property>

  <!-- Hadoop would start two programs and read all of /proc, for counters that nothing reads. -->
  <property><name>mapreduce.job.process-tree.class</name><value>io.girank.driver.embedded.UnmeasuredProcess</value></property>

  <!-- Keeps the progress line fresh. -->
  <property><name>mapreduce.task.progress-report.interval</name><value>200</value></property>
  <property><name>mapreduce.client.completion.pollinterval</name><value>100</value></property>
</configuration>
