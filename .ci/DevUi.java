import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;

/** Makes the call that a page of the Dev UI makes. Arguments: the service's address, and the method. */
public class DevUi {
    public static void main(String[] arguments) throws Exception {
        CompletableFuture<String> answer = new CompletableFuture<>();
        StringBuilder text = new StringBuilder();
        WebSocket.Listener listener = new WebSocket.Listener() {
            @Override
            public CompletionStage<?> onText(WebSocket socket, CharSequence part, boolean last) {
                text.append(part);
                if (last) {
                    answer.complete(text.toString());
                }
                socket.request(1);
                return null;
            }
        };
        HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create(arguments[0].replace("http", "ws") + "/q/dev-ui/json-rpc-ws"), listener)
                .join()
                .sendText(
                        "{\"jsonrpc\": \"2.0\", \"id\": 1, \"params\": {}, \"method\": \""
                                + arguments[1] + "\"}",
                        true);
        System.out.println(answer.get(2, TimeUnit.MINUTES));
    }
}
