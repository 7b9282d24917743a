/** girank's one class in ZooKeeper's package, whose client takes no transport from outside it. */
package org.apache.zookeeper;
