/** The workbench's application, window, menus and start wizard. */
@NullMarked
package dev.whirl.ui;

import org.jspecify.annotations.NullMarked;
