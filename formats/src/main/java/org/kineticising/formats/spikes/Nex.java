package org.kineticising.formats.spikes;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.kineticising.formats.file.Input;
import org.kineticising.steps.layout.SpikeOptions;
import org.kineticising.steps.read.spikes.SpikeClock;
import org.kineticising.steps.read.spikes.SpikeCollector;
import org.kineticising.steps.read.spikes.SpikesTable;
import org.kineticising.steps.run.BadInputException;
import org.kineticising.steps.run.Context;
import org.kineticising.steps.run.Limits;
import org.kineticising.steps.run.Words;

/** The neurons of a NeuroExplorer file: a header, a header for each variable, and 32-bit ticks where those point. */
public final class Nex {
    private static final int HEADER = 544;
    private static final int FREQUENCY_AT = 264;
    private static final int VARIABLES_AT = 280;

    private static final int VARIABLE_HEADER = 208;
    private static final int NAME_AT = 8;
    private static final int NAME_LENGTH = 64;
    private static final int OFFSET_AT = 72;
    private static final int COUNT_AT = 76;
    private static final int X_AT = 96;
    private static final int Y_AT = 104;
    private static final int NEURON = 0;
    private static final int LAST_TYPE = 6;
    private static final int CHUNK = 1 << 14;

    private record Neuron(String name, long offset, int count, double x, double y) {}

    private final Input input;
    private final InputStream stream;
    private long position;

    private Nex(Input input, InputStream stream) {
        this.input = input;
        this.stream = stream;
    }

    public static SpikesTable read(Input input, SpikeOptions options, Context context) {
        return input.guard(() -> {
            try (InputStream stream = input.open()) {
                return new Nex(input, stream).read(options, context);
            }
        });
    }

    private SpikesTable read(SpikeOptions options, Context context) throws IOException {
        ByteBuffer header = next(HEADER);
        if (header.get(3) != '1') {
            throw new BadInputException("%s is in NeuroExplorer's format .nex5. Save it as .nex.", input.name());
        }
        double frequency = header.getDouble(FREQUENCY_AT);
        if (!(frequency >= 1 && frequency <= 1e9)) {
            throw input.damaged("its clock runs at " + frequency + " Hz");
        }
        List<Neuron> neurons = neurons(header.getInt(VARIABLES_AT));
        SpikeCollector spikes = new SpikeCollector(input.name());
        boolean placed = neurons.stream().anyMatch(neuron -> neuron.x != 0 || neuron.y != 0);
        for (Neuron neuron : neurons) {
            int unit = spikes.units().size();
            if (neuron.name.isEmpty() || spikes.units().unit(neuron.name) != unit) {
                throw input.damaged("its neurons do not each have a name of their own");
            }
            if (placed) {
                spikes.units().set(unit, "x", neuron.x);
                spikes.units().set(unit, "y", neuron.y);
            }
        }
        List<Neuron> inOrder = neurons.stream()
                .filter(neuron -> neuron.count != 0)
                .sorted(Comparator.comparingLong(Neuron::offset))
                .toList();
        for (int done = 0; done < inOrder.size(); done++) {
            ticks(inOrder.get(done), spikes);
            context.work().progress((done + 1.0) / inOrder.size());
        }
        return spikes.finish(
                FileClock.settle(SpikeClock.ofSamples(frequency), options, input.name(), context), options, context);
    }

    private List<Neuron> neurons(int variables) throws IOException {
        List<Neuron> neurons = new ArrayList<>();
        for (int variable = 0; variable < variables; variable++) {
            ByteBuffer header = next(VARIABLE_HEADER);
            int type = header.getInt(0);
            if (type < NEURON || type > LAST_TYPE) {
                throw input.damaged("variable " + (variable + 1) + " is of no known type");
            }
            if (type == NEURON) {
                String name = new String(header.array(), NAME_AT, NAME_LENGTH, StandardCharsets.ISO_8859_1);
                neurons.add(new Neuron(
                        name.replaceFirst("(?s)\0.*", "").strip(),
                        Integer.toUnsignedLong(header.getInt(OFFSET_AT)),
                        header.getInt(COUNT_AT),
                        header.getDouble(X_AT),
                        header.getDouble(Y_AT)));
                Limits.units(neurons.size(), "Keep fewer neurons in " + input.name() + ".");
            }
        }
        if (neurons.isEmpty()) {
            throw new BadInputException(
                    "%s has no neuron among its variables. Events and waveforms are not read.", input.name());
        }
        return neurons;
    }

    /** A chunk at a time, so that a false count cannot claim more memory than the file fills. */
    private void ticks(Neuron neuron, SpikeCollector spikes) throws IOException {
        if (neuron.count < 0 || neuron.offset < position) {
            throw input.damaged("the spikes of " + Words.quote(neuron.name) + " overlap other data");
        }
        stream.skipNBytes(neuron.offset - position);
        position = neuron.offset;
        int unit = spikes.units().unit(neuron.name);
        int previous = 0;
        for (int left = neuron.count; left > 0; left -= CHUNK) {
            Limits.memory(spikes.bytes(), "Reading " + input.name(), "Split the recording");
            ByteBuffer ticks = next(Integer.BYTES * Math.min(left, CHUNK));
            while (ticks.hasRemaining()) {
                int tick = ticks.getInt();
                if (tick < previous) {
                    throw input.damaged("the times of " + Words.quote(neuron.name) + " do not rise");
                }
                spikes.add(0, unit, tick);
                previous = tick;
            }
        }
    }

    private ByteBuffer next(int length) throws IOException {
        byte[] bytes = stream.readNBytes(length);
        if (bytes.length < length) {
            throw new EOFException();
        }
        position += length;
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
