/** Makes number fields, finite fields and orders, and finds the numbers that users name in them. */
package dev.lasker.rings.numbers;
