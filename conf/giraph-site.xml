<?xml version="1.0" encoding="UTF-8"?>
<!-- What every girank job needs from Giraph, embedded or on a cluster.
     The driver reads this file; give it to GiraphRunner with -conf. -->
<configuration>

  <!-- Checks the job on submission, and installs the workarounds in io.girank.engine.giraph. -->
  <property><name>giraph.jobObserverClass</name><value>io.girank.giraph.JobPreparer</value></property>

  <!-- Giraph fails if this Hadoop 1 key is unset. Any value but "local" means a cluster. -->
  <property><name>mapred.job.tracker</name><value>yarn</value></property>

  <!-- Otherwise there is one counter per superstep, and Hadoop caps their number. -->
  <property><name>giraph.useSuperstepCounters</name><value>false</value></property>

  <!-- Lets a message be stored as bytes, without being parsed to find its end. -->
  <property><name>giraph.useMessageSizeEncoding</name><value>true</value></property>

  <!-- Otherwise all messages for one vertex share one array, which cannot grow past 2 GB. -->
  <property><name>giraph.useBigDataIOForMessages</name><value>true</value></property>

  <!-- After each superstep the master would fetch counters from ZooKeeper that nothing here reads. -->
  <property><name>giraph.maxCounterWaitMsecs</name><value>0</value></property>

  <!-- A task that cannot reach ZooKeeper would wait for 15 minutes. -->
  <property><name>giraph.waitZookeeperTimeoutMsec</name><value>30000</value></property>

  <!-- A failed task ends the job. A second attempt would find the others gone or far ahead. -->
  <property><name>mapreduce.map.maxattempts</name><value>1</value></property>
  <property><name>mapreduce.am.max-attempts</name><value>1</value></property>

  <!-- Master and workers must run at the same time, which a one-JVM job cannot do. -->
  <property><name>mapreduce.job.ubertask.enable</name><value>false</value></property>

  <!-- An ending that names no codec: deflating a checkpoint takes longer than many supersteps. -->
  <property><name>giraph.checkpoint.compression.codec</name><value>.none</value></property>
</configuration>
