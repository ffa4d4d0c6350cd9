/** The values of the language, their conversions and their written forms. Internal to it. */
package dev.lasker.lang.value;
