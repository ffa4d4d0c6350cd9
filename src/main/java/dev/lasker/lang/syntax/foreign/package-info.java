/** Other systems' spellings, known so that an error can give ours. */
package dev.lasker.lang.syntax.foreign;
