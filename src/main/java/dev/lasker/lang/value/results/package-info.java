/** The kinds of value that commands give, such as decompositions and reports. */
package dev.lasker.lang.value.results;
