fn main() {
    factorial_blocks::worker::glue::listen();
}
