/** Studies on Apache Spark. These classes see Spark and its libraries, and nothing of whirl.jar. */
@NullMarked
package dev.whirl.spark;

import org.jspecify.annotations.NullMarked;
