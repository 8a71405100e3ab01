using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;

namespace Rows.Bridge;

/// <summary>
/// Finds the <see cref="MethodEffects"/> of a class's methods, by one forward pass of abstract interpretation over the
/// IL of each. So a property is tied to its field by what its code does, whatever the two are called.
/// </summary>
/// <param name="type">The object's exact type, which settles its virtual calls.</param>
[RequiresUnreferencedCode(Reflects.Why)]
[RequiresDynamicCode(Reflects.Why)]
internal sealed class EffectsReader(Type type)
{
    private readonly Dictionary<MethodBase, MethodEffects> _known = [];

    // The last override of each virtual method, by its first declaration.
    private Dictionary<(Type?, int), MethodInfo> Overrides => field ??= HostMembers.Classes(type)
        .SelectMany(owner => owner.GetMethods(HostMembers.Own))
        .Where(method => method.IsVirtual && method.HasMetadataToken())
        .DistinctBy(Slot)
        .ToDictionary(Slot);

    /// <summary>The effects of a method, or of its override. A recursive call adds nothing to them.</summary>
    public MethodEffects Of(MethodBase method, bool isVirtualCall = true)
    {
        if (StackGuard.IsLow)
        {
            return StackGuard.Continue(Of, method, isVirtualCall);
        }

        if (isVirtualCall && method is MethodInfo { IsVirtual: true, IsFinal: false } overridable
            && method.HasMetadataToken())
        {
            method = Overrides.GetValueOrDefault(Slot(overridable), overridable);
        }

        // A generic method may call itself at ever larger types.
        method = method is MethodInfo { IsGenericMethod: true } generic ? generic.GetGenericMethodDefinition() : method;
        if (!_known.TryGetValue(method, out var effects))
        {
            effects = _known[method] = new MethodEffects();
            if (Instruction.Of(method) is { } code)
            {
                effects.IsKnown = true;
                new Pass(this, method, effects).Run(code);
            }
        }

        return effects;
    }

    private static (Type?, int) Slot(MethodInfo method) =>
        method.GetBaseDefinition() is var first ? (first.DeclaringType, first.MetadataToken) : default;

    private bool IsOwn(Type? owner) => owner is not null && !owner.IsInterface && owner.IsAssignableFrom(type);

    // The compiler moves the code of a lambda or an iterator to a class of its own.
    private IEnumerable<MethodBase> Reached(MethodBase callee) => callee.DeclaringType switch
    {
        var owner when IsOwn(owner) => [callee],
        { IsNested: true } owner when owner.IsDefined(typeof(CompilerGeneratedAttribute), inherit: false) =>
            callee.IsConstructor ? owner.GetMethods(HostMembers.Own) : [callee],
        _ => [],
    };

    [RequiresUnreferencedCode(Reflects.Why)]
    [RequiresDynamicCode(Reflects.Why)]
    private sealed class Pass(EffectsReader reader, MethodBase method, MethodEffects effects)
    {
        private readonly Dictionary<int, List<Provenance>> _atTargets = [];
        private readonly Dictionary<int, Provenance> _locals = [];
        private readonly HashSet<int> _changedArguments = [];
        private List<Provenance> _stack = [];

        public void Run(List<Instruction> code)
        {
            var fallsThrough = true;
            foreach (var instruction in code)
            {
                if (_atTargets.Remove(instruction.Offset, out var other))
                {
                    _stack = fallsThrough ? Merged(_stack, other) : other;
                }
                else if (!fallsThrough)
                {
                    _stack = [];
                }

                Step(instruction);
                var flow = instruction.Code.FlowControl;
                if (instruction.Code.OperandType is OperandType.InlineBrTarget or OperandType.ShortInlineBrTarget)
                {
                    _atTargets[instruction.Number] =
                        _atTargets.TryGetValue(instruction.Number, out other) ? Merged(_stack, other) : [.. _stack];
                }

                effects.IsInert &= flow is not (FlowControl.Call or FlowControl.Throw);
                fallsThrough = flow is not (FlowControl.Branch or FlowControl.Return or FlowControl.Throw);
            }
        }

        private static List<Provenance> Merged(List<Provenance> a, List<Provenance> b) =>
            [.. a.Zip(b, Provenance.Either)];

        private static Provenance.Computed From(Provenance[] operands) => new(operands.Any(value => value.IsInput));

        // Push1_push1, Popi_popi and the rest are named for the operands that they move.
        private static int CountOf(StackBehaviour behaviour) =>
            behaviour is StackBehaviour.Pop0 or StackBehaviour.Push0 ? 0 : behaviour.ToString().Split('_').Length;

        private void Step(Instruction instruction)
        {
            switch (instruction.Stem, instruction.Member)
            {
                case ("ldarg" or "ldarga", _):
                    _stack.Add(Argument(instruction.Number));
                    break;
                case ("starg", _):
                    _changedArguments.Add(instruction.Number);
                    Pop();
                    break;
                case ("ldloc" or "ldloca", _):
                    _stack.Add(_locals.GetValueOrDefault(instruction.Number, Provenance.Other));
                    break;
                case ("stloc", _):
                    var stored = Pop();
                    _locals[instruction.Number] =
                        Provenance.Either(stored, _locals.GetValueOrDefault(instruction.Number, stored));
                    break;
                case ("ldnull", _):
                    _stack.Add(new Provenance.Null());
                    break;
                case ("dup", _):
                    _stack.AddRange(Enumerable.Repeat(Pop(), 2));
                    break;
                case ("ldobj" or "castclass", _):
                    break;
                case ("ret", _) when _stack is [.., var result]:
                    effects.Result = Provenance.Either(result, effects.Result ?? result);
                    break;
                case ("ldfld" or "ldflda", FieldInfo field):
                    Load(FieldKey.Of(field), asAddress: instruction.Stem == "ldflda");
                    break;
                case ("stfld", FieldInfo field):
                    Store(FieldKey.Of(field), value: Pop(), owner: Pop());
                    break;
                case ("stobj" or "stind", _) when _stack is [.., Provenance.Address(var key), _]:
                    Store(key, Pop(2)[1], new Provenance.This());
                    break;
                case (_, MethodBase callee):
                    Call(instruction.Stem, callee);
                    break;
                default:
                    var operands = Pop(CountOf(instruction.Code.StackBehaviourPop));
                    _stack.AddRange(Enumerable.Repeat(From(operands), CountOf(instruction.Code.StackBehaviourPush)));
                    break;
            }
        }

        private Provenance Argument(int number) => (method.IsStatic ? number : number - 1) switch
        {
            < 0 => reader.IsOwn(method.DeclaringType) ? new Provenance.This() : Provenance.Other,
            _ when _changedArguments.Contains(number) => new Provenance.Computed(FromInput: true),
            var place => new Provenance.Parameter(place),
        };

        private void Load(FieldKey key, bool asAddress)
        {
            effects.Reads.Add(key);
            var owner = Pop();
            _stack.Add(owner is not Provenance.This ? From([owner])
                : asAddress ? new Provenance.Address(key)
                : effects.Writes.GetValueOrDefault(key) is { IsInput: true } given ? given
                : new Provenance.Field(key));
        }

        private void Store(FieldKey key, Provenance value, Provenance owner)
        {
            effects.IsInert = false;
            if (value is not Provenance.Null)
            {
                effects.Fills.Add(key);
            }

            if (owner is Provenance.This)
            {
                Write(key, value);
            }
        }

        // A field's initialiser is not what it ends up with, once a parameter has been put there.
        private void Write(FieldKey key, Provenance value) =>
            effects.Writes[key] = effects.Writes.GetValueOrDefault(key) is { IsInput: true } earlier
                ? Provenance.Either(earlier, value)
                : value;

        private void Call(string stem, MethodBase callee)
        {
            var isCall = stem is "call" or "callvirt";
            var arguments = Pop(isCall || stem == "newobj" ? callee.GetParameters().Length : 0);
            var receiver = (isCall && !callee.IsStatic) || stem == "ldvirtftn" ? Pop() : Provenance.Other;
            Provenance result = From([receiver, .. arguments]);
            Provenance Here(Provenance value) => value switch
            {
                Provenance.Parameter(var place) => arguments.ElementAtOrDefault(place) ?? Provenance.Other,
                Provenance.Field(var key) when effects.Writes.GetValueOrDefault(key) is { IsInput: true } given =>
                    given,
                _ => value.IsInput ? From(arguments) : value,
            };

            foreach (var inner in reader.Reached(callee).Select(reached => reader.Of(reached, stem != "call")))
            {
                effects.Reads.UnionWith(inner.Reads);
                if (isCall && receiver is Provenance.This)
                {
                    inner.Writes.ToList().ForEach(write => Write(write.Key, Here(write.Value)));
                    result = inner.Result is Provenance.Field field ? Here(field) : result;
                }
            }

            // As in SetProperty(ref _name, value).
            foreach (var address in arguments.OfType<Provenance.Address>())
            {
                Store(address.Key, From(arguments), new Provenance.This());
            }

            if (!isCall || (callee is MethodInfo { ReturnType: var returned } && returned != typeof(void)))
            {
                _stack.Add(result);
            }
        }

        private Provenance Pop() => Pop(1)[0];

        // An exception handler starts with a value that no instruction pushed.
        private Provenance[] Pop(int count)
        {
            var held = Math.Min(count, _stack.Count);
            Provenance[] popped = [.. Enumerable.Repeat(Provenance.Other, count - held), .. _stack[^held..]];
            _stack.RemoveRange(_stack.Count - held, held);
            return popped;
        }
    }
}
