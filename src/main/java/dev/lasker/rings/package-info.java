/** What a user holds: rings with parameters, roots and relations, and the objects over them. */
package dev.lasker.rings;
