/** Primary decomposition: the algorithm of the paper, the layered one, and their verification. */
package dev.lasker.decompose;
