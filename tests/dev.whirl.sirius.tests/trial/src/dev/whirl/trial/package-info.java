/** A test that runs inside an Eclipse with Sirius. RealSiriusTest compiles it against that Eclipse and starts it. */
package dev.whirl.trial;
