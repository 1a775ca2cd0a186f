/** Passes a module's query on to what it imports, so that Node keeps one instance of the console for each query. */
export async function resolve(specifier, context, nextResolve) {
  const inherited = context.parentURL ? new URL(context.parentURL).search : "";
  const resolved = await nextResolve(specifier + inherited, context);
  // The console has no package.json that could tell Node that its .js files are modules.
  return new URL(resolved.url).search ? { ...resolved, format: "module" } : resolved;
}
