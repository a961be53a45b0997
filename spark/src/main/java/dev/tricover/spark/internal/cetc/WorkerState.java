package dev.tricover.spark.internal.cetc;

import java.io.Serializable;

/** A worker with its directory: all that stays the same from round to round. */
record WorkerState(Worker worker, SlotDirectory directory) implements Serializable {}
