"""A small mail server on a free loopback port."""

import email.policy
from contextlib import contextmanager
from socketserver import StreamRequestHandler, ThreadingTCPServer
from threading import Thread


class _Conversation(StreamRequestHandler):
    def handle(self):
        self.say("220 ready")
        for line in self.rfile:
            command = line.decode().strip()
            told = [reply for word, reply in self.server.replies.items() if word in command]
            if command.upper() == "DATA":
                self.say("354 go on")
                text = b"".join(iter(self.rfile.readline, b".\r\n"))
                self.server.letters.append(email.message_from_bytes(text, policy=email.policy.SMTP))
            self.say(told[0] if told else "250 ok")

    def say(self, reply):
        self.wfile.write(f"{reply}\r\n".encode())


@contextmanager
def mail_server():
    """`letters` is what it took. `replies` maps a word in a command to a refusal."""
    with ThreadingTCPServer(("127.0.0.1", 0), _Conversation) as server:
        server.letters, server.replies, server.daemon_threads = [], {}, True
        Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
