package dev.tercet.endtoend.debugger;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.tercet.conformance.Places;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Speaks the protocol, byte for byte, to the installed {@code debug-server}. */
class DebugServerTest {
    private final List<JsonObject> events = new ArrayList<>();
    private Process server;
    private int sequence;

    @BeforeEach
    void startServer() throws IOException {
        Path launcher = Path.of(Places.launcher("debug-server"));
        server = new ProcessBuilder(launcher.toString()).start();
        assertTrue(
                ask("initialize", "adapterID:'tercet'").get("supportsStepBack").getAsBoolean());
    }

    @AfterEach
    void endServer() {
        server.destroyForcibly();
    }

    @Test
    void aWholeSession() throws IOException, InterruptedException {
        try (Subject calls = new Subject("calls", "-O0")) {
            launch(calls, "stopOnEntry:true, measure:true");
            JsonObject set = ask(
                    "setBreakpoints",
                    "source:{path:%s}, breakpoints:[{line:%d, condition:'slot > 0', hitCondition:'2'}, {line:99}]",
                    quoted(calls.source),
                    calls.number("record"));
            assertEquals(List.of("true", "false"), column(set, "breakpoints", "verified"));
            assertEquals("entry main:" + calls.number("first"), move("configurationDone"));
            assertEquals("step factorial:" + calls.number("factorial"), move("stepIn"));
            assertEquals("step main:" + calls.number("first"), move("stepOut"));
            assertEquals("breakpoint record:" + calls.number("record"), move("continue"));
            assertEquals("step record:" + calls.number("add"), move("next"));
            assertEquals("breakpoint record:" + calls.number("record"), move("stepBack"));

            String locals = column(ask("scopes", "frameId:1"), "scopes", "variablesReference")
                    .get(0);
            assertEquals(
                    List.of("2", "50"),
                    column(ask("variables", "variablesReference:%s", locals), "variables", "value"));
            assertEquals(
                    "51",
                    text(ask("setVariable", "variablesReference:%s, name:value, value:'value + 1'", locals), "value"));
            assertEquals(
                    "0x00000030", text(ask("evaluate", "expression:doubled, frameId:2, format:{hex:true}"), "result"));
            assertEquals(
                    "this expression would change the program's state",
                    refusal("evaluate", "expression:'slot++', context:hover"));
            JsonObject array = ask("evaluate", "expression:history");
            assertEquals(
                    List.of("49"),
                    column(
                            ask(
                                    "variables",
                                    "variablesReference:%s, start:1, count:1",
                                    array.get("variablesReference")),
                            "variables",
                            "value"));
            assertEquals(
                    "MA==",
                    text(ask("readMemory", "memoryReference:%s, count:1", array.get("memoryReference")), "data"));
            String code =
                    ask("evaluate", "expression:record").get("memoryReference").toString();
            assertEquals(
                    List.of("record"),
                    column(
                            ask("disassemble", "memoryReference:%s, instructionCount:1", code),
                            "instructions",
                            "symbol"));

            ask("setBreakpoints", "source:{path:%s}, breakpoints:[]", quoted(calls.source));
            ask(
                    "setDataBreakpoints",
                    "breakpoints:[{dataId:%s}]",
                    ask("dataBreakpointInfo", "name:'history[3]'").get("dataId"));
            assertEquals("data breakpoint record:" + calls.number("add"), move("continue"));
            assertTrue(text(ask("evaluate", "expression:'.profile', context:repl"), "result")
                    .contains(" 4  factorial\n"));
            ask("continue", "threadId:1");
            assertEquals("10", text(await("exited"), "exitCode"));
            assertTrue(events.toString().contains("total 200\\n"), events::toString);
            await("terminated");
            ask("disconnect", "");
            assertEquals(0, server.waitFor());
        }
    }

    @Test
    void aRunawayProgramIsPausedRestartedAndLeftBehind() throws IOException, InterruptedException {
        try (Subject faults = new Subject("faults", "-O0", "-w")) {
            assertEquals("no program has been launched", refusal("next", "threadId:1"));
            assertTrue(refusal("launch", "program:" + quoted(faults.source)).startsWith("cannot debug '"));
            assertEquals("'history' must be a number", refusal("launch", "program:x, history:lots"));
            send("{not json");
            launch(faults, "stopOnEntry:true");
            move("configurationDone");
            ask("continue", "threadId:1");
            assertEquals("the program is running", refusal("stackTrace", "threadId:1"));
            assertTrue(move("pause").startsWith("pause main:"));

            move("restart");
            ask("setExpression", "expression:choice, value:'1'");
            assertEquals("exception _default_trap [trap]:0", move("continue"));
            assertTrue(events.toString().contains("null pointer"), events::toString);

            move("restart");
            ask("continue", "threadId:1");
            server.getOutputStream().close();
            assertEquals(0, server.waitFor());
            String complaints = new String(server.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
            assertFalse(complaints.contains("\tat "), complaints);
        }
    }

    @Test
    void coresAreThreads() throws IOException {
        try (Subject cores = new Subject("cores", "-O0", "-Ctc27x")) {
            launch(cores, "stopOnEntry:false");
            assertEquals(
                    List.of("CPU0", "CPU1 (halted)", "CPU2 (halted)"), column(ask("threads", ""), "threads", "name"));
            ask(
                    "setBreakpoints",
                    "source:{path:%s}, breakpoints:[{line:%d, condition:'$core_id == 2'}]",
                    quoted(cores.source),
                    cores.number("count"));
            ask("configurationDone", "");
            assertEquals("3", text(await("stopped"), "threadId"));
            JsonObject trace = ask("stackTrace", "threadId:3, levels:2");
            assertEquals(List.of("report", "main_tc2"), column(trace, "stackFrames", "name"));
            assertEquals(List.of("main"), column(ask("stackTrace", "threadId:1, levels:1"), "stackFrames", "name"));
            String frame = column(trace, "stackFrames", "id").get(0);
            assertEquals("7", text(ask("evaluate", "expression:round, frameId:%s", frame), "result"));
            ask("next", "threadId:1, granularity:instruction");
            assertEquals("1", text(await("stopped"), "threadId"));
            assertEquals("tc27x has no CPU8", refusal("next", "threadId:9"));
            assertEquals("the source needs a path", refusal("setBreakpoints", "source:{sourceReference:1}"));
        }
    }

    @Test
    void aSessionOnTheSimulatorListensOnNothing() throws IOException {
        try (Subject calls = new Subject("calls", "-O0")) {
            launch(calls, "stopOnEntry:true");
            move("configurationDone");
            assertEquals(List.of(), Listeners.of(server));
        }
    }

    @Test
    void qemuListensOnlyInAPrivateFolder() throws IOException, InterruptedException {
        try (Subject calls = new Subject("calls", "-O0", "--board=qemu")) {
            launch(calls, "stopOnEntry:true, qemu:" + quoted(Path.of(calls.qemu())));
            move("configurationDone");
            List<String> listeners = Listeners.of(server);
            Set<PosixFilePermission> permissions =
                    Files.getPosixFilePermissions(Path.of(listeners.get(0)).resolveSibling("."));
            ask("disconnect", "");
            server.waitFor();
            assertEquals(1, listeners.size(), listeners::toString);
            assertEquals(PosixFilePermissions.fromString("rwx------"), permissions);
        }
    }

    private void launch(Subject subject, String more) throws IOException {
        ask("launch", "program:%s, %s", quoted(subject.program()), more);
        await("initialized");
    }

    /** The reason for the stop that follows a request, and the innermost frame. The response must come first. */
    private String move(String command) throws IOException {
        events.clear();
        ask(command, "threadId:1");
        assertFalse(events.toString().contains("stopped"), events::toString);
        String reason = text(await("stopped"), "reason");
        JsonObject trace = ask("stackTrace", "threadId:1, levels:1");
        return reason + " " + column(trace, "stackFrames", "name").get(0) + ":"
                + column(trace, "stackFrames", "line").get(0);
    }

    private JsonObject ask(String command, String format, Object... values) throws IOException {
        JsonObject response = request(command, format.formatted(values));
        assertTrue(response.get("success").getAsBoolean(), response::toString);
        return response.get("body") instanceof JsonObject body ? body : null;
    }

    private String refusal(String command, String arguments) throws IOException {
        return text(request(command, arguments), "message");
    }

    /** The arguments are in Gson's lenient notation. */
    private JsonObject request(String command, String arguments) throws IOException {
        sequence++;
        send(JsonParser.parseString(
                        "{type:request, seq:%d, command:%s, arguments:{%s}}".formatted(sequence, command, arguments))
                .toString());
        while (true) {
            JsonObject message = receive();
            if (message.has("request_seq") && message.get("request_seq").getAsInt() == sequence) {
                return message;
            }
        }
    }

    private JsonObject await(String event) throws IOException {
        while (true) {
            JsonObject message = receive();
            if (message.has("event") && text(message, "event").equals(event)) {
                return message.get("body") instanceof JsonObject body ? body : null;
            }
        }
    }

    private void send(String content) throws IOException {
        byte[] bytes = content.getBytes(StandardCharsets.UTF_8);
        server.getOutputStream()
                .write(("Content-Length: " + bytes.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        server.getOutputStream().write(bytes);
        server.getOutputStream().flush();
    }

    private JsonObject receive() throws IOException {
        StringBuilder header = new StringBuilder();
        while (!header.toString().endsWith("\r\n\r\n")) {
            int next = server.getInputStream().read();
            if (next < 0) {
                throw new EOFException(new String(server.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
            }
            header.append((char) next);
        }
        byte[] content = server.getInputStream()
                .readNBytes(Integer.parseInt(header.toString().replaceAll("\\D", "")));
        JsonObject message = JsonParser.parseString(new String(content, StandardCharsets.UTF_8))
                .getAsJsonObject();
        if (message.has("event")) {
            events.add(message);
        }
        return message;
    }

    private static List<String> column(JsonObject body, String list, String key) {
        return body.getAsJsonArray(list).asList().stream()
                .map(row -> text(row.getAsJsonObject(), key))
                .toList();
    }

    private static String text(JsonObject object, String key) {
        assertTrue(object.has(key), object::toString);
        return object.get(key).getAsString();
    }

    private static String quoted(Path path) {
        return new Gson().toJson(path.toString());
    }
}
