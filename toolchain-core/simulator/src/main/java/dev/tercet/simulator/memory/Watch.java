package dev.tercet.simulator.memory;

/**
 * Bytes whose reading or writing, by any core, stops a run.
 *
 * @param core the one that finds them at this address
 */
public record Watch(int address, int size, boolean onRead, boolean onWrite, int core) {
    public Watch(int address, int size, boolean onRead, boolean onWrite) {
        this(address, size, onRead, onWrite, 0);
    }

    public boolean stopsOn(Access access) {
        return access == Access.WRITE ? onWrite : onRead;
    }
}
