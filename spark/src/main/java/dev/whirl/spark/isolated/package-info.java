/** The classes that see whirl.jar and its libraries, and nothing of Spark. */
@NullMarked
package dev.whirl.spark.isolated;

import org.jspecify.annotations.NullMarked;
