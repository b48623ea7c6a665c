package dev.tercet.project.script;

import dev.tercet.base.option.BadValueException;
import dev.tercet.isa.MemoryDefinition;
import java.util.List;

/**
 * A row of the Internal Memory or External Memory page.
 *
 * @param alias a second address of the same bytes, or empty
 * @param byDefault whether sections that ask for no memory may go there
 */
record MemoryRow(String name, String type, String address, String size, String alias, boolean byDefault) {
    static final Rows TABLE = new Rows(
            "Memory",
            List.of(
                    Column.name("Name"),
                    Column.choice("Type", "ram", "rom", "nvram"),
                    Column.address("Start address"),
                    Column.size("Size"),
                    Column.address("Second address").optional(),
                    Column.choice("Use by default", "YES", "NO")),
            (cells, others) -> of(cells).check(others));

    static MemoryRow of(List<String> cells) {
        return new MemoryRow(
                cells.get(0),
                cells.get(1),
                cells.get(2),
                cells.get(3),
                cells.get(4),
                cells.get(5).equals("YES"));
    }

    static List<String> cellsOf(MemoryDefinition memory) {
        List<String> addresses = memory.addresses();
        return List.of(
                memory.name(),
                memory.type(),
                addresses.get(0),
                memory.size(),
                addresses.size() > 1 ? addresses.get(1) : "",
                memory.reserved() ? "NO" : "YES");
    }

    MemoryDefinition definition() {
        List<String> addresses = alias.isEmpty() ? List.of(address) : List.of(address, alias);
        return new MemoryDefinition(name, type, !byDefault, size, addresses);
    }

    private void check(List<List<String>> others) throws BadValueException {
        Column.checkRange(address, size);
        Column.checkRange(alias.isEmpty() ? address : alias, size);
        for (List<String> cells : others) {
            MemoryRow other = of(cells);
            if (other.name.equals(name)) {
                throw new BadValueException("there is already a memory " + name);
            }
            long distance = Column.number(other.address) - Column.number(address);
            if (distance < Column.number(size) && -distance < Column.number(other.size)) {
                throw new BadValueException(name + " overlaps " + other.name);
            }
        }
    }
}
