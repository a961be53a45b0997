/** Parts of a graph whose vertices have 64-bit keys: how they are built, packed and merged. */
@NullMarked
package dev.tricover.spark.internal.fragment;

import org.jspecify.annotations.NullMarked;
