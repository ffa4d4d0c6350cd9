/** One kind of value read as another, silently or by a declaration. */
package dev.lasker.lang.value.convert;
