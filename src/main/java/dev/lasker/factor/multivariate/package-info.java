/**
 * Gcds and factors of polynomials in several variables, from their images in one and two. Chance
 * only proposes: each answer is proved by exact arithmetic and a bound on degrees or on the number
 * of factors.
 */
package dev.lasker.factor.multivariate;
