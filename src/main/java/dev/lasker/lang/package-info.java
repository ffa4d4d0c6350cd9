/** The language of cells and scripts. A {@link dev.lasker.lang.Session} is the way in. */
package dev.lasker.lang;
