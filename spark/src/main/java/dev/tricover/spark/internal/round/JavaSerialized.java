package dev.tricover.spark.internal.round;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.Serializable;

/**
 * A value that Java's serialisation writes, even where {@code spark.serializer} is Kryo. Kryo
 * cannot write records, and would ignore the packed form of a fragment.
 */
@DefaultSerializer(JavaSerializer.class)
record JavaSerialized<T>(T value) implements Serializable {}
