/** The algorithm of Idrees, Pfister and Sadiq, which records its steps. */
package dev.lasker.decompose.paper;
