/** Tests of the jar for Spark, on a real cluster. */
@NullMarked
package dev.whirl.spark.test;

import org.jspecify.annotations.NullMarked;
