package dev.tercet.debugserver;

import dev.tercet.debugger.CoreState;
import dev.tercet.debugger.DebugException;
import dev.tercet.debugger.Motion;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.debug.Capabilities;
import org.eclipse.lsp4j.debug.ConfigurationDoneArguments;
import org.eclipse.lsp4j.debug.ContinueArguments;
import org.eclipse.lsp4j.debug.ContinueResponse;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.DataBreakpointInfoResponse;
import org.eclipse.lsp4j.debug.DisassembleArguments;
import org.eclipse.lsp4j.debug.DisassembleResponse;
import org.eclipse.lsp4j.debug.DisconnectArguments;
import org.eclipse.lsp4j.debug.EvaluateArguments;
import org.eclipse.lsp4j.debug.EvaluateArgumentsContext;
import org.eclipse.lsp4j.debug.EvaluateResponse;
import org.eclipse.lsp4j.debug.InitializeRequestArguments;
import org.eclipse.lsp4j.debug.InitializeRequestArgumentsPathFormat;
import org.eclipse.lsp4j.debug.NextArguments;
import org.eclipse.lsp4j.debug.PauseArguments;
import org.eclipse.lsp4j.debug.ReadMemoryArguments;
import org.eclipse.lsp4j.debug.ReadMemoryResponse;
import org.eclipse.lsp4j.debug.RestartArguments;
import org.eclipse.lsp4j.debug.ReverseContinueArguments;
import org.eclipse.lsp4j.debug.ScopesArguments;
import org.eclipse.lsp4j.debug.ScopesResponse;
import org.eclipse.lsp4j.debug.SetBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetDataBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetDataBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetExceptionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetExpressionArguments;
import org.eclipse.lsp4j.debug.SetExpressionResponse;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetFunctionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetInstructionBreakpointsArguments;
import org.eclipse.lsp4j.debug.SetInstructionBreakpointsResponse;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.SetVariableResponse;
import org.eclipse.lsp4j.debug.StackTraceArguments;
import org.eclipse.lsp4j.debug.StackTraceResponse;
import org.eclipse.lsp4j.debug.StepBackArguments;
import org.eclipse.lsp4j.debug.StepInArguments;
import org.eclipse.lsp4j.debug.StepOutArguments;
import org.eclipse.lsp4j.debug.SteppingGranularity;
import org.eclipse.lsp4j.debug.TerminateArguments;
import org.eclipse.lsp4j.debug.ThreadsResponse;
import org.eclipse.lsp4j.debug.VariablesArguments;
import org.eclipse.lsp4j.debug.VariablesResponse;
import org.eclipse.lsp4j.debug.WriteMemoryArguments;
import org.eclipse.lsp4j.debug.WriteMemoryResponse;
import org.eclipse.lsp4j.debug.services.IDebugProtocolClient;
import org.eclipse.lsp4j.debug.services.IDebugProtocolServer;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Takes the client's requests, one at a time and on one thread. */
final class Adapter implements IDebugProtocolServer {
    /** Gives a response's body. */
    @FunctionalInterface
    private interface Answer<T> {
        T get() throws DebugException;
    }

    /** Checks a request, and gives what is to be done after the response. */
    @FunctionalInterface
    private interface Order {
        Runnable accept() throws DebugException;
    }

    private final Runnable end;
    private final Queue<Runnable> afterResponse = new ArrayDeque<>();
    private Notation notation = new Notation(1, 1);
    private @Nullable Events events;
    private volatile @Nullable Run run;

    /** {@code end} is called once the client has been told that it is disconnected. */
    Adapter(Runnable end) {
        this.end = end;
    }

    void connect(IDebugProtocolClient client) {
        events = new Events(client);
    }

    /** A response has been sent. */
    void followUp() {
        while (!afterResponse.isEmpty()) {
            afterResponse.remove().run();
        }
    }

    void close() {
        Optional.ofNullable(run).ifPresent(Run::close);
    }

    @Override
    public CompletableFuture<Capabilities> initialize(InitializeRequestArguments arguments) {
        return answer(() -> {
            if (InitializeRequestArgumentsPathFormat.URI.equals(arguments.getPathFormat())) {
                throw new DebugException("files must be named by path, not by URI");
            }
            notation = new Notation(
                    Boolean.FALSE.equals(arguments.getLinesStartAt1()) ? 0 : 1,
                    Boolean.FALSE.equals(arguments.getColumnsStartAt1()) ? 0 : 1);
            return Offer.atStart();
        });
    }

    @Override
    public CompletableFuture<Void> launch(Map<String, Object> arguments) {
        return open(arguments, false);
    }

    @Override
    public CompletableFuture<Void> attach(Map<String, Object> arguments) {
        return open(arguments, true);
    }

    @Override
    public CompletableFuture<Void> configurationDone(ConfigurationDoneArguments arguments) {
        return order(() -> starting(run()::begin));
    }

    @Override
    public CompletableFuture<Void> restart(RestartArguments arguments) {
        return order(() -> {
            run().halt(true);
            run().session.restart();
            return starting(run()::begin);
        });
    }

    @Override
    public CompletableFuture<Void> terminate(TerminateArguments arguments) {
        return order(() -> {
            run().close();
            return events()::terminated;
        });
    }

    @Override
    public CompletableFuture<Void> disconnect(DisconnectArguments arguments) {
        return order(() -> {
            close();
            return end;
        });
    }

    @Override
    public CompletableFuture<ContinueResponse> continue_(ContinueArguments arguments) {
        return move(Motion.CONTINUE, arguments.getThreadId()).thenApply(started -> {
            ContinueResponse response = new ContinueResponse();
            response.setAllThreadsContinued(true);
            return response;
        });
    }

    @Override
    public CompletableFuture<Void> next(NextArguments arguments) {
        return step(arguments.getThreadId(), arguments.getGranularity(), Motion.STEP_OVER, Motion.INSTRUCTION_OVER);
    }

    @Override
    public CompletableFuture<Void> stepIn(StepInArguments arguments) {
        return step(arguments.getThreadId(), arguments.getGranularity(), Motion.STEP_INTO, Motion.INSTRUCTION);
    }

    @Override
    public CompletableFuture<Void> stepOut(StepOutArguments arguments) {
        return move(Motion.STEP_OUT, arguments.getThreadId());
    }

    @Override
    public CompletableFuture<Void> stepBack(StepBackArguments arguments) {
        return step(arguments.getThreadId(), arguments.getGranularity(), Motion.STEP_BACK, Motion.INSTRUCTION_BACK);
    }

    @Override
    public CompletableFuture<Void> reverseContinue(ReverseContinueArguments arguments) {
        return move(Motion.REVERSE_CONTINUE, arguments.getThreadId());
    }

    @Override
    public CompletableFuture<Void> pause(PauseArguments arguments) {
        return order(() -> {
            Run current = run();
            return () -> current.halt(false);
        });
    }

    @Override
    public CompletableFuture<SetBreakpointsResponse> setBreakpoints(SetBreakpointsArguments arguments) {
        return answer(() -> run().breakpoints.onLines(arguments));
    }

    @Override
    public CompletableFuture<SetFunctionBreakpointsResponse> setFunctionBreakpoints(
            SetFunctionBreakpointsArguments arguments) {
        return answer(() -> run().breakpoints.onFunctions(arguments));
    }

    @Override
    public CompletableFuture<SetInstructionBreakpointsResponse> setInstructionBreakpoints(
            SetInstructionBreakpointsArguments arguments) {
        return answer(() -> run().breakpoints.onInstructions(arguments));
    }

    @Override
    public CompletableFuture<SetDataBreakpointsResponse> setDataBreakpoints(SetDataBreakpointsArguments arguments) {
        return answer(() -> run().breakpoints.onData(arguments));
    }

    /** No filters are offered: a fault always stops the program. */
    @Override
    public CompletableFuture<SetExceptionBreakpointsResponse> setExceptionBreakpoints(
            SetExceptionBreakpointsArguments arguments) {
        return answer(SetExceptionBreakpointsResponse::new);
    }

    @Override
    public CompletableFuture<DataBreakpointInfoResponse> dataBreakpointInfo(DataBreakpointInfoArguments arguments) {
        return answer(() -> inspector().dataBreakpointInfo(arguments));
    }

    @Override
    public CompletableFuture<ThreadsResponse> threads() {
        return answer(() -> {
            Run current = run;
            ThreadsResponse response = new ThreadsResponse();
            List<CoreState> cores = current == null ? List.of() : current.session.cores();
            response.setThreads(cores.stream().map(Notation::describe).toArray(org.eclipse.lsp4j.debug.Thread[]::new));
            return response;
        });
    }

    @Override
    public CompletableFuture<StackTraceResponse> stackTrace(StackTraceArguments arguments) {
        return answer(() -> inspector().stackTrace(arguments));
    }

    @Override
    public CompletableFuture<ScopesResponse> scopes(ScopesArguments arguments) {
        return answer(() -> inspector().scopes(arguments));
    }

    @Override
    public CompletableFuture<VariablesResponse> variables(VariablesArguments arguments) {
        return answer(() -> inspector().variables(arguments));
    }

    @Override
    public CompletableFuture<SetVariableResponse> setVariable(SetVariableArguments arguments) {
        return answer(() -> inspector().setVariable(arguments));
    }

    @Override
    public CompletableFuture<SetExpressionResponse> setExpression(SetExpressionArguments arguments) {
        return answer(() -> inspector().setExpression(arguments));
    }

    @Override
    public CompletableFuture<EvaluateResponse> evaluate(EvaluateArguments arguments) {
        return answer(() -> {
            if (!EvaluateArgumentsContext.REPL.equals(arguments.getContext())
                    || !Commands.isCommand(arguments.getExpression())) {
                return inspector().evaluate(arguments);
            }
            EvaluateResponse response = new EvaluateResponse();
            response.setResult(Commands.run(arguments.getExpression(), run().session));
            return response;
        });
    }

    @Override
    public CompletableFuture<ReadMemoryResponse> readMemory(ReadMemoryArguments arguments) {
        return answer(() -> run().memory.read(arguments));
    }

    @Override
    public CompletableFuture<WriteMemoryResponse> writeMemory(WriteMemoryArguments arguments) {
        return answer(() -> run().memory.write(arguments));
    }

    @Override
    public CompletableFuture<DisassembleResponse> disassemble(DisassembleArguments arguments) {
        return answer(() -> run().memory.disassemble(arguments));
    }

    private CompletableFuture<Void> open(@Nullable Map<String, Object> arguments, boolean attaches) {
        return order(() -> {
            if (run != null) {
                throw new DebugException("a server debugs only one program");
            }
            LaunchSettings settings = LaunchSettings.of(arguments == null ? Map.of() : arguments, attaches);
            Run opened = new Run(settings, attaches, notation, events());
            run = opened;
            return () -> events().ready(opened.session);
        });
    }

    private CompletableFuture<Void> step(
            int thread, @Nullable SteppingGranularity granularity, Motion byLine, Motion byInstruction) {
        return move(granularity == SteppingGranularity.INSTRUCTION ? byInstruction : byLine, thread);
    }

    /** A client that names no thread gets the core of the last stop. */
    private CompletableFuture<Void> move(Motion motion, int thread) {
        return order(() -> {
            Runnable start = starting(() -> run().session.resume(motion));
            if (thread != 0) {
                run().session.selectCore(Notation.coreOf(thread));
            }
            return start;
        });
    }

    private Runnable starting(Run.Move move) throws DebugException {
        Run current = run();
        current.requireStill();
        return () -> current.start(move);
    }

    private Inspector inspector() throws DebugException {
        run().requireStill();
        return run().inspector;
    }

    private Run run() throws DebugException {
        return Optional.ofNullable(run).orElseThrow(() -> new DebugException("no program has been launched"));
    }

    private Events events() {
        return Objects.requireNonNull(events);
    }

    private CompletableFuture<Void> order(Order order) {
        return answer(order::accept).thenAccept(afterResponse::add);
    }

    private static <T> CompletableFuture<T> answer(Answer<T> answer) {
        try {
            return CompletableFuture.completedFuture(answer.get());
        } catch (DebugException e) {
            ResponseError error = new ResponseError(ResponseErrorCode.RequestFailed, e.reason(), null);
            return CompletableFuture.failedFuture(new ResponseErrorException(error));
        }
    }
}
