package dev.ballast.events;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Message;
import com.google.protobuf.Parser;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One kind of event, to and from its bytes. */
public final class Codec<T> {
    private final Function<T, byte[]> encoder;
    private final Function<byte @Nullable [], T> decoder;

    private Codec(Function<T, byte[]> encoder, Function<byte @Nullable [], T> decoder) {
        this.encoder = encoder;
        this.decoder = decoder;
    }

    static <T, M extends Message> Codec<T> of(
            String type, Parser<M> parser, Function<T, M> toWire, Function<M, T> fromWire) {
        return new Codec<>(value -> toWire.apply(value).toByteArray(), bytes -> {
            try {
                return fromWire.apply(parser.parseFrom(bytes == null ? new byte[0] : bytes));
            } catch (InvalidProtocolBufferException | IllegalArgumentException e) {
                throw new UndecodableEventException(type, e);
            }
        });
    }

    public byte[] encode(T value) {
        return encoder.apply(value);
    }

    /**
     * Reads an event of this kind.
     *
     * @throws UndecodableEventException for anything else, a record with no value included
     */
    public T decode(byte @Nullable [] bytes) {
        return decoder.apply(bytes);
    }
}
