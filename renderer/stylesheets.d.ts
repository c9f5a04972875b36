/** The bundler gathers each imported stylesheet into the page's one. */
declare module '*.css';
