<?xml version="1.0" encoding="UTF-8"?>
<!-- Puts back Giraph's own settings and shutdown where girank tunes them. The benchmark
     passes this file to the conf flag, to measure what the tuning is worth. -->
<configuration>
  <property><name>girank.internal.quick-shutdown</name><value>false</value></property>
  <property><name>girank.internal.zookeeper-in-memory</name><value>false</value></property>
  <property><name>giraph.nettyClientThreads</name><value>4</value></property>
  <property><name>giraph.nettyServerThreads</name><value>16</value></property>
  <property><name>giraph.nettyClientUseExecutionHandler</name><value>true</value></property>
  <property><name>giraph.nettyServerUseExecutionHandler</name><value>true</value></property>
  <property><name>giraph.keepZooKeeperData</name><value>false</value></property>
  <property><name>giraph.useMessageSizeEncoding</name><value>false</value></property>
  <property><name>mapreduce.task.progress-report.interval</name><value>3000</value></property>
  <property><name>giraph.maxCounterWaitMsecs</name><value>120000</value></property>
</configuration>
