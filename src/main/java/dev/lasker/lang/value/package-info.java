/** What every value can do, and the simplest kinds. Internal to the language. */
package dev.lasker.lang.value;
