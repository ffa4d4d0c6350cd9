/** What is done with a decomposition: fibres, local parts, absolute components and points. */
package dev.lasker.geometry;
